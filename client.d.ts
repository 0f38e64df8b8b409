declare module 'virtual:prehead/routes' {
  // @ts-ignore An app without file routes may have no React Router.
  import type { RouteObject } from 'react-router'

  /** The routes of the `pages` folder, for `createBrowserRouter` or `useRoutes`. */
  export const routes: RouteObject[]
}
