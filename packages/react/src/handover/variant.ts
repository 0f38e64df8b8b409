// The script is built three times, and each page loads the smallest that has what it needs.

/** Whether this build can check a hydration. */
export const MAY_HYDRATE: boolean = !process.env.PREHEAD_VARIANT

/** Whether it is fit for a long page, reads by XHR, frames, shadow roots, media and editable text. */
export const HAS_EXTRAS: boolean = process.env.PREHEAD_VARIANT !== 'light'
