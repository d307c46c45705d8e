import { NewPerson } from "@app/domain/features/persons/new-person"
import type { Service } from "@app/domain/features/service-accounts/service"
import { Array, Effect, Schema } from "effect"
import { randomUUID } from "node:crypto"
import { PersonService } from "./person-service.ts"

const words = (text: string) => text.trim().split(/\s+/)

// All of these people and places are invented. The lists' lengths share no factor, so no name repeats.
const givenNames = words(`
  Ada Björn Chloé Dmitri Élodie Farid Grace Hana Iñigo Jun Kwame Leila Mateo Noor Óscar Priya Zoë
  Aaron Abena Aiko Alistair Amara Anders Anne-Lise Arjun Astrid Beatriz Benedict Bilal Bronwen
  Callum Carmen Cédric Chidi Clara Dalia Darragh Deepa Diego Edith Emeka Enzo Esther Fatima Felix
  Fiona Freya Gareth Giulia Gustav Hamid Harriet Hugo Ida Imran Ingrid Isaac Jamal Jasmine Joanna
  Jonas Kamala Kasia Keith Kenji Lars Lena Lorenzo Lucía Magnus Maeve Marta Mei Miriam Nadia
  Naveen Niamh Nikolai Olga Omar Paloma Patrick Quentin Rafael Rania Rosa Ruth Samir Seán Sofia
  Tariq Thandi Tomás Ulrich Uma Valentina Viktor Wanjiru Xavier Yasmin Yusuf
`)
const familyNames = words(`
  Abbott Åberg Brook Çelik Dubois Eze Fontaine García Haddad Ito Jansen Kowalski Müller Nguyễn
  O’Neill Patel Rossi Silva Tanaka Adeyemi Bianchi Chen Doyle Eriksen Fraser Goldberg Hughes Iqbal
  Jones Kaur Lindqvist MacLeod Novak Okafor Petrov Quinn Reyes Smith Thornton Usman Varga Walsh
  Yamamoto
`)
const streets = [
  "Mill Lane",
  "Harbour Road",
  "Orchard Way",
  "Station Street",
  "Weir Walk",
  "Kiln Close",
  "Beacon Hill",
]
const cities = ["Springfield", "Riverton", "Lakemouth", "Ashford Vale", "Northwick"]

const services: ReadonlyArray<typeof Service.Encoded> = [
  { _tag: "Water", sewerage: true },
  { _tag: "Electricity", tariff: "Flat", capacityKw: 7.4 },
  { _tag: "Gas", supply: "Mains" },
  { _tag: "Water", sewerage: false },
  { _tag: "Electricity", tariff: "TimeOfUse", capacityKw: 11 },
  { _tag: "Gas", supply: "Tank" },
]

const pick = <A>(choices: ReadonlyArray<A>, n: number) =>
  Array.unsafeGet(choices, n % choices.length)

const digits = (n: number, length: number) => String(n).padStart(length, "0")

const dayIn = (year: number, n: number) =>
  `${String(year)}-${digits(1 + (n % 12), 2)}-${digits(1 + ((n * 5) % 28), 2)}`

const demoPerson = (n: number): typeof NewPerson.Encoded => {
  const name = `${pick(givenNames, n)} ${pick(familyNames, n)}`
  const mailbox = name
    .normalize("NFD")
    .toLowerCase()
    .replace(" ", ".")
    .replace(/[^a-z.]/g, "")
  const address = {
    line1: `${String(1 + ((n * 13) % 90))} ${pick(streets, n)}`,
    line2: pick([null, null, null, "Flat 2"], n),
    city: pick(cities, n),
    postalCode: digits(1101 + (n % cities.length) * 110, 5),
  }
  return {
    id: randomUUID(),
    details: {
      name,
      dateOfBirth: dayIn(1945 + ((n * 7) % 55), n),
      email: pick([...Array.replicate(`${mailbox}@example.com`, 8), null], n),
      phone: pick([`+44 20 7946 ${digits(n, 4)}`, `07700 900${digits(n, 3)}`, null], n),
      address,
    },
    accounts: Array.rotate(services, n)
      .slice(0, pick([3, 2, 1, 2, 3, 2, 0], n))
      .map((service, index) => ({
        id: randomUUID(),
        details: {
          service,
          meterNumber: `M-${String(10_000 + n * 10 + index)}`,
          openedOn: dayIn(2018 + (n % 7), n + index),
          supplyAddress: address,
        },
      })),
  }
}

const makeDemoPersons = (): ReadonlyArray<NewPerson> =>
  Schema.decodeSync(Schema.Array(NewPerson))(Array.makeBy(200, demoPerson))

/** Goes through the service, so that the demo obeys every rule. */
export const addDemoPersons = Effect.suspend(() =>
  Effect.forEach(makeDemoPersons(), PersonService.create),
)
