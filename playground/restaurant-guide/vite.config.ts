import react from '@vitejs/plugin-react'
import { prehead } from 'prehead/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [
    react(),
    prehead({
      // Only `site` is required. The routes come from the app.
      site: 'https://example.com',
      routes: { '/account/*': { render: false } },
      robots: { rules: [{ userAgent: '*', disallow: ['/account'] }] },
      feeds: [
        {
          path: '/rss.xml',
          format: 'rss',
          title: 'Tidewater Table: the journal',
          description: 'Notes on eating in Saltmere.',
          include: '/blog/:slug',
        },
      ],
      audit: { failOn: 'warning', report: true },
    }),
  ],
})
