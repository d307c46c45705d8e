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

/** `_access:<ID>` comes from triggers, and names a member whose access may have narrowed. */
export const memberIn = (payload: string): Option.Option<string> =>
  Option.fromNullable(/^_access:(.+)/.exec(payload)?.[1])

const mostMergedIds = 1000

const idsIn = (notices: ReadonlyArray<Notice>) =>
  Option.all(notices.map(({ ids }) => ids)).pipe(
    Option.map((lists) => [...new Set(lists.flat())]),
    Option.filter((ids) => ids.length <= mostMergedIds),
  )

/** One notice for each topic. */
export const mergeNotices = (notices: ReadonlyArray<Notice>): Array<Notice> =>
  Object.values(Array.groupBy(notices, ({ topic }): string => topic)).map((group) => ({
    topic: group[0].topic,
    ids: idsIn(group),
  }))

export const toBatch = (merged: ReadonlyArray<Notice>): ChangeBatch => ({
  topics: Topic.literals.filter((topic) => merged.some((notice) => notice.topic === topic)),
  records: Record.getSomes(Record.fromIterableWith(merged, ({ topic, ids }) => [topic, ids])),
})
