type Params = Record<string, string | string[] | undefined>

/**
 * What a file route's `loader` is given.
 * @example export const loader = ({ params }: LoaderArgs<{ id: string }>) => db.product(params.id)
 */
export interface LoaderArgs<P = Params> {
  /** A `[...name]` parameter is a list of segments. */
  params: P
  request: Request
}

/**
 * What a file route's component is given.
 * @example export default function Product({ data }: PageProps<typeof loader>) {}
 */
export interface PageProps<
  Loader extends (args: never) => unknown = (args: LoaderArgs) => undefined,
> {
  params: Parameters<Loader>[0] extends LoaderArgs<infer P> ? P : Params
  data: Exclude<Awaited<ReturnType<Loader>>, Response>
}
