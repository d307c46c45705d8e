import { Effect, Ref } from "effect"
import { mergeNotices, type Notice } from "./notice.ts"

export interface News {
  readonly notices: ReadonlyArray<Notice>
  /** Whether the member may have lost their session, their token or their role. */
  readonly accessChanged: boolean
}

const nothing: News = { notices: [], accessChanged: false }

/** News is merged as it arrives, so a slow reader costs little memory and still misses nothing. */
export const makeInbox = Effect.gen(function* () {
  const unread = yield* Ref.make(nothing)
  const arrival = yield* Effect.makeLatch()

  const put = (news: News) =>
    Ref.update(unread, ({ notices, accessChanged }) => ({
      notices: mergeNotices([...notices, ...news.notices]),
      accessChanged: accessChanged || news.accessChanged,
    })).pipe(Effect.zipRight(arrival.open))

  const take = Effect.zipRight(arrival.close, Ref.getAndSet(unread, nothing))

  return { put, arrival: arrival.await, take }
})
