interface Layout {
  slidesPerView?: number | string
  spaceBetween?: number | string
}

type Carousel = Element & {
  swiper?: {
    originalParams?: Layout & { direction?: string; breakpoints?: Record<string, Layout> }
  }
}

/**
 * Swiper measures its box and gives each slide a width in pixels. With no layout it gives none, and
 * one slide would fill the box until the app starts. This says the same widths in CSS.
 * It runs in the page as text, so it must use nothing from outside.
 */
export function sizeSlides(): string {
  const rulesFor = (carousel: Carousel, index: number): string => {
    const settings = carousel.swiper?.originalParams
    if (settings?.direction !== 'horizontal') return ''
    const layouts = Object.entries({ 0: {}, ...settings.breakpoints })
      .filter(([least]) => /^\d+$/.test(least))
      .map(([least, own]) => ({ ...settings, ...own, least }))
    if (layouts.every(({ slidesPerView }) => slidesPerView === 1)) return ''
    carousel.setAttribute('data-prehead-slides', `${index}`)
    const slides = `[data-prehead-slides="${index}"]>.swiper-wrapper>.swiper-slide`
    return layouts
      .map(({ least, slidesPerView, spaceBetween }) => {
        const count = Number(slidesPerView)
        const gap = `${parseFloat(`${spaceBetween}`) || 0}${`${spaceBetween}`.endsWith('%') ? '%' : 'px'}`
        const width = count ? `width:calc((100% - ${gap}*${count - 1})/${count})!important;` : ''
        return `@media (min-width:${least}px){${slides}{${width}margin-inline-end:${gap}!important}}`
      })
      .join('')
  }
  return [...document.querySelectorAll('.swiper')].map(rulesFor).join('')
}
