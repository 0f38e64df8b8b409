import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'

const CLI = join(import.meta.dirname, '../../dist/cli.js')

/** Runs `prehead serve` on a free port. Rejects with its output if it ends without listening. */
export async function startServe(args = [], { cwd, env, cli = CLI } = {}) {
  const child = spawn(process.execPath, [cli, 'serve', ...args], {
    cwd,
    env: { ...process.env, PORT: '0', ...env },
  })
  const closed = once(child, 'close')
  let output = ''
  const origin = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text
        const found = /Listening on (\S+)\n/.exec(output)
        if (found) resolve(found[1])
      })
    }
    closed.then(() => reject(new Error(output)))
  })
  return {
    origin,
    output: () => output,
    async stop() {
      child.kill()
      return (await closed)[0]
    },
  }
}
