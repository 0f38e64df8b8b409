export interface Plate {
  id: string
  name: string
  price: number
  summary: string
  /** The sauce, the main thing and the garnish, for the drawing. */
  colours: [string, string, string]
}

export interface Restaurant {
  id: string
  name: string
  cuisine: string
  street: string
  quarter: string
  hours: string
  priceRange: string
  colour: string
  /** Its place on the map. */
  spot: [x: number, y: number]
  summary: string
  review: string
  plates: [Plate, ...Plate[]]
}

export interface Post {
  slug: string
  title: string
  date: Date
  summary: string
  /** The id of the restaurant that it is about. */
  restaurant: string
  paragraphs: string[]
}

// Files in public/ stand in for an API. The same fetch works in the browser and in the build.
async function get<T>(name: string): Promise<T> {
  const response = await fetch(`/data/${name}.json`)
  if (!response.ok) throw new Error(`${name} answered with status ${response.status}`)
  return response.json()
}

export function loadRestaurants(): Promise<Restaurant[]> {
  return get('restaurants')
}

export async function loadPosts(): Promise<Post[]> {
  const posts = await get<(Omit<Post, 'date'> & { date: string })[]>('posts')
  return posts.map((post) => ({ ...post, date: new Date(post.date) }))
}
