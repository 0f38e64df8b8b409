export const crawlerFileErrors = {} as const
