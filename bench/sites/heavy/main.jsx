// A five-page site on the packages that a shadcn/ui app usually has.
import { zodResolver } from '@hookform/resolvers/zod'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { format } from 'date-fns'
import { ChevronDown, Mail, Menu } from 'lucide-react'
import {
  Accordion,
  Dialog,
  DropdownMenu,
  NavigationMenu,
  Select,
  Tabs,
  Toast,
  Tooltip,
} from 'radix-ui'
import { createRoot } from 'react-dom/client'
import { useForm } from 'react-hook-form'
import { BrowserRouter, Link, Route, Routes } from 'react-router'
import { Bar, BarChart, XAxis } from 'recharts'
import { Toaster } from 'sonner'
import { twMerge } from 'tailwind-merge'
import { z } from 'zod'
import './style.css'

function Contact() {
  const { register } = useForm({ resolver: zodResolver(z.object({ email: z.email() })) })
  return (
    <form className={twMerge('grid gap-2 p-2', 'p-6')}>
      <Mail />
      <input {...register('email')} />
      <Select.Root>
        <Select.Trigger>
          <Select.Value placeholder="Topic" />
        </Select.Trigger>
      </Select.Root>
    </form>
  )
}

const pages = {
  '/': (
    <Tabs.Root defaultValue="a">
      <Tabs.Content value="a">Opened {format(0, 'yyyy')}</Tabs.Content>
    </Tabs.Root>
  ),
  '/faq': (
    <Accordion.Root type="single">
      <Accordion.Item value="a">
        <Accordion.Trigger>
          Why? <ChevronDown />
        </Accordion.Trigger>
      </Accordion.Item>
    </Accordion.Root>
  ),
  '/figures': (
    <BarChart width={300} height={200} data={[{ value: 1 }]}>
      <XAxis />
      <Bar dataKey="value" />
    </BarChart>
  ),
  '/pricing': (
    <Dialog.Root>
      <Dialog.Trigger>Compare plans</Dialog.Trigger>
    </Dialog.Root>
  ),
  '/contact': <Contact />,
}

createRoot(document.getElementById('root')).render(
  <QueryClientProvider client={new QueryClient()}>
    <Tooltip.Provider>
      <Toast.Provider>
        <Toaster />
        <BrowserRouter>
          <NavigationMenu.Root className="flex gap-4 border-b">
            {Object.keys(pages).map((to) => (
              <Link key={to} to={to}>
                {to}
              </Link>
            ))}
            <DropdownMenu.Root>
              <DropdownMenu.Trigger>
                <Menu />
              </DropdownMenu.Trigger>
            </DropdownMenu.Root>
          </NavigationMenu.Root>
          <Routes>
            {Object.entries(pages).map(([path, page]) => (
              <Route
                key={path}
                path={path}
                element={
                  <main>
                    <h1>{path}</h1>
                    {page}
                  </main>
                }
              />
            ))}
          </Routes>
        </BrowserRouter>
      </Toast.Provider>
    </Tooltip.Provider>
  </QueryClientProvider>,
)
