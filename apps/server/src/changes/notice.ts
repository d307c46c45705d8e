import { Topic, type ChangeBatch } from "@app/domain/app-changes"
import { Array, Boolean, Option, Record, Schema } from "effect"

/** What a write tells every server. With no IDs, any record of the topic may have changed. */
export interface Notice {
  readonly topic: Topic
  readonly ids: Option.Option<ReadonlyArray<string>>
}

export const channel = "changes"

// Postgres carries 8,000 bytes in a notice.
const mostIds = 100

/** `books:<id>,<id>`, or just `books`, which is also what the trigger `announce_change` sends. */
export const formatNotice = (topic: string, ids: ReadonlyArray<string>): string =>
  Boolean.match(ids.length > mostIds, {
    onTrue: () => topic,
    onFalse: () => `${topic}:${ids.join()}`,
  })

export const parseNotice = (payload: string): Option.Option<Notice> => {
  const [name, list] = payload.split(":")
  const ids = Option.map(Option.fromNullable(list), (text) => text.match(/[^,]+/g) ?? [])
  return Option.map(Schema.decodeUnknownOption(Topic)(name), (topic) => ({ topic, ids }))
}

export const everything: ReadonlyArray<Notice> = Topic.literals.map((topic) => ({
  topic,
  ids: Option.none(),
}))

const idsIn = (notices: ReadonlyArray<Notice>) =>
  Option.map(Option.all(notices.map(({ ids }) => ids)), (lists) => [...new Set(lists.flat())])

export const toBatch = (notices: ReadonlyArray<Notice>): ChangeBatch => {
  const byTopic = Array.groupBy(notices, ({ topic }): string => topic)
  return {
    topics: Topic.literals.filter((topic) => Record.has(byTopic, topic)),
    records: Record.filterMap(byTopic, idsIn),
  }
}
