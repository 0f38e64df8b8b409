export const buildErrors = {
  'invalid-option': 'An option is unknown, missing or has a value that it cannot take.',
  'invalid-path':
    'A path is not a URL on this site, or would lead out of the output folder. Give paths that start with `/`, without `base`.',
  'write-failed':
    'A file could not be written, most often because the disk is full or the folder is read-only.',
} as const
