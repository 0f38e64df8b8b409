import { createApp, routed } from './app.ts'

const redirects = [
  { from: '/old-about', to: '/about-us' },
  { from: '/about-us', to: '/about' },
  { from: '/about.html', to: '/about' },
  { from: '/sale', to: '/blog/first#offer', status: 302 },
  { from: '/café', to: '/about?cost=$5' },
  { from: '/posts/:slug', to: '/blog/:slug' },
  { from: '/members/*', to: '/account/*' },
  { from: '/Default.aspx?page=About Us', to: '/about' },
  { from: '/Default.aspx?post=:slug', to: '/blog/:slug' },
  { from: '/Default.aspx', to: '/' },
  { from: '/?p=1', to: '/blog/first' },
  { from: '/#/about', to: '/about' },
  { from: '/#/posts/:slug', to: '/blog/:slug' },
]

/** An app that took over from an older site, with one redirect of every kind. */
export const movedSite = ({ options = '', vite = '' } = {}) =>
  createApp(
    {
      'src/main.jsx': routed(
        `<Route path="/" element={<h1>Home</h1>} />
        <Route path="/about" element={<h1>About</h1>} />
        <Route path="/blog/:slug" element={<Post />} />
        <Route path="/user/:id" element={<h1>User</h1>} />
        <Route path="/account/*" element={<h1>Account</h1>} />
        <Route path="*" element={<h1>Not found</h1>} />`,
        'const Post = () => <h1>Post {useParams().slug}</h1>',
      ),
      'public/account/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    },
    {
      vite,
      options: `paths: ['/blog/first'], routes: { '/account/*': { render: false } },
        redirects: async () => ${JSON.stringify(redirects)}, ${options}`,
    },
  )
