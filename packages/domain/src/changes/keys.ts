import { Record } from "effect"
import type { NamedRecords } from "./change-batch.ts"

/** What a read depends on: a whole topic, or `<topic>/<ID>` for one record and what refers to it. */
export type Key<Topic extends string> = Topic | `${Topic}/${string}`

const anyRecordOf = <Topic extends string>(topic: Topic): Key<Topic> => `${topic}/*`

/** The keys for a read of one record, or of the records of these topics that refer to it. */
export const about = <Topic extends string>(
  id: string,
  topics: ReadonlyArray<Topic>,
): Array<Key<Topic>> =>
  topics.flatMap((topic) => [`${topic}/${id.toLowerCase()}` as const, anyRecordOf(topic)])

/** `named` are the keys of single records. `broad` are those of lists, and of unnamed records. */
export const staleKeys = ({
  topics,
  records,
}: {
  readonly topics: ReadonlyArray<string>
  readonly records: NamedRecords
}): { readonly named: Array<string>; readonly broad: Array<string> } => ({
  named: Record.collect(records, (topic, ids) => ids.map((id) => `${topic}/${id}`)).flat(),
  broad: [...topics, ...topics.filter((topic) => !Record.has(records, topic)).map(anyRecordOf)],
})
