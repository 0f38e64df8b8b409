import { lazy, type ReactNode } from 'react'
import { Route, Routes } from 'react-router'
import { Layout } from './components/Layout.tsx'
import { About } from './pages/About.tsx'
import { Account } from './pages/Account.tsx'
import { Blog } from './pages/Blog.tsx'
import { Home } from './pages/Home.tsx'
import { Legal } from './pages/Legal.tsx'
import { NotFound } from './pages/NotFound.tsx'
import { PlatePage } from './pages/PlatePage.tsx'
import { PostPage } from './pages/PostPage.tsx'
import { RestaurantPage } from './pages/RestaurantPage.tsx'
import { Restaurants } from './pages/Restaurants.tsx'
import { SplitTheBill } from './pages/SplitTheBill.tsx'

const TownMap = lazy(() => import('./pages/TownMap.tsx'))

export function App(): ReactNode {
  return (
    <Routes>
      <Route element={<Layout />}>
        <Route index element={<Home />} />
        <Route path="about" element={<About />} />
        <Route path="restaurants" element={<Restaurants />} />
        <Route path="restaurant/:id" element={<RestaurantPage />} />
        <Route path="restaurant/:id/plate/:plateId" element={<PlatePage />} />
        <Route path="map" element={<TownMap />} />
        <Route path="blog" element={<Blog />} />
        <Route path="blog/:slug" element={<PostPage />} />
        <Route path="split-the-bill" element={<SplitTheBill />} />
        <Route path="legal" element={<Legal />} />
        <Route path="account/*" element={<Account />} />
        <Route path="*" element={<NotFound />} />
      </Route>
    </Routes>
  )
}
