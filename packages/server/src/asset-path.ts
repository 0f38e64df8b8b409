// A list, because routes have dots too: /users/j.doe, /docs/v1.2.
const EXTENSIONS = new Set(
  `js mjs cjs css map json xml rss atom txt csv webmanifest wasm png jpg jpeg gif webp avif svg ico
  bmp tif tiff heic psd woff woff2 ttf otf eot mp3 m4a wav ogg flac mp4 m4v mov webm avi mpg mpeg
  wmv flv vtt pdf doc docx xls xlsx ppt pptx zip gz tgz tar rar 7z exe dmg iso apk`.split(/\s+/),
)

/** Whether a pathname names a file that is not a page. */
export function isAssetPath(pathname: string): boolean {
  return EXTENSIONS.has(/\.(\w+)$/.exec(pathname)?.[1]?.toLowerCase() ?? '')
}
