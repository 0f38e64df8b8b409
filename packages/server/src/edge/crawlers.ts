// A list rather than a guess at what is not human: monitors and scripts would each cost a render.
const SEARCH = `googlebot google-inspectiontool googleother storebot-google adsbot-google bingbot
  bingpreview applebot duckduckbot yandexbot yandex.com/bots baiduspider yeti/ seznambot petalbot
  qwantbot qwantify mojeekbot kagibot yahoo!`
const SOCIAL = `facebookexternalhit facebookbot facebot twitterbot linkedinbot slackbot discordbot
  telegrambot whatsapp/ pinterestbot pinterest/0. redditbot skypeuripreview mastodon/ bluesky
  embedly iframely vkshare flipboardproxy bitlybot`
const AI = `gptbot oai-searchbot chatgpt-user claudebot claude-searchbot claude-user perplexitybot
  perplexity-user ccbot bytespider meta-externalagent meta-externalfetcher meta-webindexer
  duckassistbot amazonbot mistralai-user google-agent`

/** What the user agent of each search, social and AI crawler contains, in lower case. */
export const CRAWLERS: readonly string[] = `${SEARCH} ${SOCIAL} ${AI}`.split(/\s+/)
