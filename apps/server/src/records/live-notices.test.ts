import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Layer, Mailbox, Option } from "effect"
import { system } from "../auth/actor.ts"
import { channel } from "../changes/notice.ts"
import { notifications } from "../database/notifications.ts"
import { DatabaseTest } from "../database/testing/database-test.ts"
import { recordStore } from "./record-store.ts"
import { MemosTest, memoTable, newMemo } from "./testing/memos.ts"
import { everyMember } from "./visibility.ts"

const NoticesTest = Layer.provideMerge(MemosTest, DatabaseTest)

layer(NoticesTest, { excludeTestServices: true })("a write's notice", (it) => {
  it.scoped("names no record of a restricted table, nor of one that refers to it", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      yield* sql`
        create table test_replies (like test_memos including all);
        alter table test_replies add foreign key (follows_id) references test_memos`
      const memos = yield* recordStore(memoTable)
      const replyTable = { ...memoTable, name: "test_replies", visibleTo: everyMember }
      const replies = yield* recordStore(replyTable)
      const notices = yield* Mailbox.fromStream(notifications(channel))
      yield* notices.take

      const memo = yield* memos.create(system, newMemo())
      const reply = yield* replies.create(system, newMemo({ followsId: Option.some(memo.id) }))
      yield* replies.remove(system, reply)
      yield* memos.remove(system, memo)
      const heard = yield* Effect.replicateEffect(notices.take, 4)
      expect(Option.all(heard)).toEqual(Option.some(["staff", "staff", "staff", "staff"]))
    }),
  )
})
