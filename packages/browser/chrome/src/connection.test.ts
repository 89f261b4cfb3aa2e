import { PassThrough } from 'node:stream'
import { expect, test } from 'vitest'
import { Connection } from './connection.ts'

function connect() {
  const incoming = new PassThrough()
  return { incoming, connection: new Connection(incoming, new PassThrough()) }
}

test('answers find their calls, in any order and however the pipe cuts them', async () => {
  const { incoming, connection } = connect()
  const calls = ['A.a', 'B.b'].map((method) => connection.session().send(method))
  const answers = '{"id":2,"error":{"message":"No"}}\0{"id":1,"result":"Größe"}\0'
  for (const byte of Buffer.from(answers)) incoming.write(Buffer.of(byte))
  expect(await Promise.allSettled(calls)).toMatchObject([
    { value: 'Größe' },
    { reason: { message: 'Chrome failed (No).' } },
  ])
})

test('once Chrome has ended, waiting and later calls fail with the first reason', async () => {
  const { connection } = connect()
  const waiting = connection.session().send('A.a')
  connection.fail(new Error('first'))
  connection.fail(new Error('second'))
  await expect(waiting).rejects.toThrow('first')
  await expect(connection.session().send('A.a')).rejects.toThrow('first')
})
