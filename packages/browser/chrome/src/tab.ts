// One page in the browser, and a way to run our code in it.
import type { Protocol } from 'devtools-protocol'
import type { Session } from './connection.ts'
import { ChromeError } from './error.ts'

/** An object that lives in a page. Arguments and results travel as JSON. */
export type Remote<Local> = {
  [Name in keyof Local]: Local[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never
}

function resultOf(response: Protocol.Runtime.EvaluateResponse): Protocol.Runtime.RemoteObject {
  const { result, exceptionDetails } = response
  if (!exceptionDetails) return result
  const [cause] = (exceptionDetails.exception?.description ?? exceptionDetails.text).split('\n')
  throw new ChromeError(`Chrome failed (${cause}).`)
}

export class Tab {
  readonly session: Session
  /** Closes it, also if its page hangs. */
  readonly close: () => Promise<unknown>

  constructor(session: Session, close: () => Promise<unknown>) {
    this.session = session
    this.close = close
  }

  /** Begins to load a page. It is loaded once `isLoaded` says so. */
  async open(url: string): Promise<void> {
    const { errorText } = await this.session.send('Page.navigate', { url })
    if (errorText) throw new ChromeError(`Chrome could not open the page (${errorText}).`)
  }

  async isLoaded(): Promise<boolean> {
    const expression = "document.readyState === 'complete' && document.fonts.status === 'loaded'"
    return resultOf(await this.session.send('Runtime.evaluate', { expression })).value
  }

  /**
   * Makes an instance in the page, out of reach of the page's own scripts. The class travels as
   * its source, so it can use nothing from outside itself but the browser's globals.
   */
  async create<Args extends unknown[], Local>(
    kind: new (...args: Args) => Local,
    ...args: Args
  ): Promise<Remote<Local>> {
    const { session } = this
    const { frameTree } = await session.send('Page.getFrameTree')
    const world = await session.send('Page.createIsolatedWorld', { frameId: frameTree.frame.id })
    const created = await session.send('Runtime.evaluate', {
      expression: `new (${kind})(...${JSON.stringify(args)})`,
      contextId: world.executionContextId,
    })
    const { objectId } = resultOf(created)
    const call = async (name: string, values: unknown[]): Promise<unknown> => {
      const response = await session.send('Runtime.callFunctionOn', {
        objectId,
        functionDeclaration: 'function (name, ...args) { return this[name](...args) }',
        arguments: [name, ...values].map((value) => ({ value })),
        awaitPromise: true,
        returnByValue: true,
      })
      return resultOf(response).value
    }
    const methods = Object.getOwnPropertyNames(kind.prototype).map((name) => [
      name,
      (...values: unknown[]) => call(name, values),
    ])
    return Object.fromEntries(methods)
  }
}
