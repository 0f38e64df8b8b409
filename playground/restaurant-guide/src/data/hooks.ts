import { usePageData } from 'prehead'
import { loadPosts, loadRestaurants, type Post, type Restaurant } from './api.ts'

// The build waits for each of these and embeds the result, so hydration fetches nothing.

export function useRestaurants(): Restaurant[] {
  return usePageData('restaurants', loadRestaurants)
}

export function useRestaurant(id: string | undefined): Restaurant | undefined {
  return usePageData(`restaurant/${id}`, async () =>
    (await loadRestaurants()).find((restaurant) => restaurant.id === id),
  )
}

export function usePosts(): Post[] {
  return usePageData('posts', loadPosts)
}

export function usePost(slug: string | undefined): Post | undefined {
  return usePageData(`post/${slug}`, async () =>
    (await loadPosts()).find((post) => post.slug === slug),
  )
}
