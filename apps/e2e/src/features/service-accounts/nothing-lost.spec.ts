import { DateTime, Effect } from "effect"
import { rpc, unique } from "../../support/api.ts"
import { loseNextReply, reload, withoutLiveUpdates } from "../../support/network.ts"
import { choose } from "../../support/records.ts"
import { button, expect, test } from "../../support/test.ts"
import { addAccount, addPerson } from "../persons/persons.ts"

test("both account forms keep their text through a reload", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  const account = await addAccount(colleague, person.id)
  for (const path of [`${person.path}/accounts/new`, `${account.path}/edit`]) {
    const meterNumber = unique("M")
    const tab = await page.context().newPage()
    await tab.goto(path)
    await tab.getByLabel("Meter number").fill(meterNumber)
    await reload(tab)
    await expect(tab.getByLabel("Meter number")).toHaveValue(meterNumber)
  }
})

test("a dialog doesn't override what a colleague did while it was open", async ({
  page,
  colleague,
}) => {
  const [person, next] = [await addPerson(colleague), await addPerson(colleague)]
  const { id, version } = await addAccount(colleague, person.id)
  await page.goto(person.path)
  await button(page, "Close").click()
  const movedOn = DateTime.formatIsoDate(DateTime.add(Effect.runSync(DateTime.now), { days: 9 }))
  const move = { id, version, newId: crypto.randomUUID(), personId: next.id, movedOn }
  await rpc(colleague, "serviceAccount.move", move)
  await expect(button(page, "Move out, move in")).toHaveCount(0)

  await button(page, "Close account").click()
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText(
    /^Someone else changed this account/,
  )
})

test("each action on an account succeeds when its reply is lost", async ({ page, colleague }) => {
  const [person, next] = [await addPerson(colleague), await addPerson(colleague)]
  await addAccount(colleague, person.id)
  await withoutLiveUpdates(page)
  for (const action of ["suspend", "resume", "move", "close"]) {
    await loseNextReply(page, `serviceAccount.${action}`)
  }
  await page.goto(person.path)

  await button(page, "Suspend").click()
  await page.getByLabel("Reason").fill("Unpaid")
  await button(page, "Suspend account").click()
  await expect(page.getByText("Account suspended").first()).toBeVisible()
  await button(page, "Resume").click()
  await button(page, "Resume account").click()
  await expect(page.getByRole("status").filter({ hasText: "Account resumed" })).toBeVisible()
  await button(page, "Move out, move in").click()
  await choose(page, "New holder", next.query)
  await button(page, "Move account").click()
  await expect(page.getByRole("status").filter({ hasText: "Account moved" })).toBeVisible()

  await page.goto(next.path)
  await button(page, "Close").click()
  await button(page, "Close account").click()
  await expect(page.getByRole("status").filter({ hasText: "Account closed" })).toBeVisible()
})

test("Escape closes the move dialog after an error", async ({ page, colleague }) => {
  const person = await addPerson(colleague)
  await addAccount(colleague, person.id)
  await page.goto(person.path)
  await button(page, "Move out, move in").click()
  await choose(page, "New holder", person.query)
  await button(page, "Move account").click()
  await expect(page.getByLabel("New holder")).toHaveAccessibleDescription(/holds the account/)
  await page.keyboard.press("Escape")
  await expect(page.getByRole("dialog")).toBeHidden()
})
