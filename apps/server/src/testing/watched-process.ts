import { Command } from "@effect/platform"
import { Effect, Fiber, Ref, Stream } from "effect"

/** A child process that ends with the scope, and all that it has printed. */
export const watchedProcess = Effect.fnUntraced(function* (command: Command.Command) {
  const child = yield* Command.start(command)
  const printed = yield* Ref.make("")
  const reader = yield* Stream.merge(child.stdout, child.stderr).pipe(
    Stream.decodeText(),
    Stream.runForEach((text) => Ref.update(printed, (before) => before + text)),
    Effect.forkDaemon,
  )
  const output = Ref.get(printed)

  return {
    pid: child.pid,
    output,
    /** Sends the signal, and waits for the exit. */
    kill: child.kill,
    exit: Effect.all({ code: child.exitCode, output: Effect.andThen(Fiber.join(reader), output) }),
  }
})
