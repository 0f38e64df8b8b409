import { HeadOutlet } from 'prehead'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { BrowserRouter } from 'react-router'
import { App } from './App.tsx'
import './styles.css'

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <BrowserRouter>
      <HeadOutlet titleTemplate="%s | Tidewater Table">
        <title>Tidewater Table: where to eat in Saltmere</title>
        <meta name="description" content="A short guide to eating well in a small harbour town." />
        <meta name="theme-color" content="#fbf6ec" media="(prefers-color-scheme: light)" />
        <meta name="theme-color" content="#1b1815" media="(prefers-color-scheme: dark)" />
      </HeadOutlet>
      <App />
    </BrowserRouter>
  </StrictMode>,
)
