import tailwind from '@tailwindcss/vite'
import react from '@vitejs/plugin-react'

const added = process.env.WITH_PREHEAD
  ? (await import('prehead/vite')).prehead({ site: 'https://shop.example' })
  : []

export default { plugins: [react(), tailwind(), added] }
