import { HeadOutlet } from 'prehead'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createBrowserRouter, RouterProvider } from 'react-router'
import { routes } from 'virtual:prehead/routes'
import './styles.css'

const router = createBrowserRouter(routes)

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <HeadOutlet titleTemplate="%s | Sowing Calendar" />
    <RouterProvider router={router} />
  </StrictMode>,
)
