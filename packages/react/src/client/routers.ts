/** What the mount needs to know of a router that loads before it renders. */
export interface LoadingRouter {
  /** Unset when the router can render the first page at once. */
  ready?: Promise<unknown> | undefined
  /** Where it is navigating to, while the address bar still shows the old page. */
  destination?(): string | undefined
}

export const routers: LoadingRouter[] = []
