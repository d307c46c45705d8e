import { Pool, types } from "pg"

types.setTypeParser(types.builtins.DATE, (text) => text)

export const pool = new Pool({
  connectionString: process.env.DATABASE_URL,
  max: 10,
  options: "-c jit=off",
})

interface Waiter<Row> {
  key: string
  resolve: (row: Row | undefined) => void
  reject: (error: unknown) => void
}

/** As in our server, look-ups that arrive together share one statement. */
export const batched = <Row extends { batch_key: string }>(
  text: string,
): ((key: string) => Promise<Row | undefined>) => {
  const waiting: Array<Waiter<Row>> = []

  const answer = async () => {
    const batch = waiting.splice(0)
    try {
      const { rows } = await pool.query<Row>(text, [batch.map(({ key }) => key)])
      for (const { key, resolve } of batch) resolve(rows.find((row) => row.batch_key === key))
    } catch (error) {
      for (const { reject } of batch) reject(error)
    }
  }

  return (key) =>
    new Promise((resolve, reject) => {
      if (waiting.push({ key, resolve, reject }) === 1) setImmediate(() => void answer())
    })
}
