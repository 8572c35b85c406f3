// Times with no days, beside days that are closed or have times of their own. The meanings are model-labelled.
import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { UTC } from "../support.js"

const parse = (text: string, locale?: string) => outcome(OpeningHours.parse(text, { ...UTC, locale }))

it.each([
  ["9am-5pm (Sat, Sun closed)", "Mo-Fr 09:00-17:00"],
  ["Open 9am-5pm (Saturday, Sunday closed)", "Mo-Fr 09:00-17:00"],
  ["9am-5pm. Sat, Sun closed", "Mo-Fr 09:00-17:00"],
  ["9am-5pm Sat Sun closed", "Mo-Fr 09:00-17:00"],
  ["Closed Sat, Sun. Open 9am-5pm", "Mo-Fr 09:00-17:00"],
  ["Closed Sat, Sun. 9am-5pm, Wed 9am-1pm", "Mo,Tu,Th,Fr 09:00-17:00; We 09:00-13:00"],
  ["Closed Mondays. 10am-6pm", "Tu-Su 10:00-18:00"],
  ["Closed Monday; 10am-6pm", "Tu-Su 10:00-18:00"],
  ["11am-10pm closed Mondays", "Tu-Su 11:00-22:00"],
  ["9am-5pm (Sunday, holidays closed)", "Mo-Sa 09:00-17:00; Su,PH off"],
  ["9am-5pm (Dec 24, Dec 25 closed)", "Mo-Su 09:00-17:00; Dec 24,Dec 25 off"],
  ["10am-8pm (Fri, Sat 10am-10pm)", "Mo-Th,Su 10:00-20:00; Fr,Sa 10:00-22:00"],
  ["9am-5pm (weekends 10am-2pm)", "Mo-Fr 09:00-17:00; Sa,Su 10:00-14:00"],
  ["11am-2pm (Sat 6pm-10pm)", "Mo-Fr,Su 11:00-14:00; Sa 18:00-22:00"],
  ["9:00～17:00（土日休み）", "Mo-Fr 09:00-17:00", "ja"],
  ["9:00～17:00 土日休み", "Mo-Fr 09:00-17:00", "ja"],
  ["11-22 Uhr (Mo, Di Ruhetag)", "We-Su 11:00-22:00", "de"],
  ["9h-17h (samedi, dimanche fermé)", "Mo-Fr 09:00-17:00", "fr"],
  // Here the times have days.
  ["10am-6pm Tue-Sun, Mon closed", "Tu-Su 10:00-18:00"],
  ["Closed Mon, Tue-Sun. 9am-5pm", "Tu-Su 09:00-17:00"],
  ["Closed Mon. Tue 9am-5pm", "Tu 09:00-17:00"],
  ["9am-5pm (Mon, Tue), Wed closed", "Mo,Tu 09:00-17:00"],
  ["Mon-Fri 9am-5pm\n10am-2pm Sat, Sun closed", "Mo-Fr 09:00-17:00; Sa 10:00-14:00"],
  ["7 jours sur 7 de 9h à 19h", "Mo-Su 09:00-19:00", "fr"],
  ["Mo-Sa 9-18 Uhr; Sonn- und Feiertage 10-14 Uhr", "Mo-Sa 09:00-18:00; Su,PH 10:00-14:00", "de"],
  ["lunedì-venerdì 9.00-13.00. Chiuso ad agosto.", "Mo-Fr 09:00-13:00; Aug off", "it"]
])("reads %j as %s", (...[text, meaning, locale]) => {
  const hours = parse(text, locale)
  expect(hours.message ?? OpeningHours.format(hours)).toBe(meaning)
})

it.each([
  "9am-5pm Sat, Sun closed",
  "Closed Sat, Sun 9am-5pm",
  "Closed Sat., Sun. 9am-5pm",
  "10am-8pm Fri, Sat 10am-10pm",
  "9am-5pm Tue-Fri Sat Sun closed",
  "11am-2pm, Sat 6pm-10pm",
  "18:00-22:00; Mo-Fr 6:45-7:15"
])("refuses %j, which has two meanings", (text) => expect(parse(text)._tag).toBe("TimeParseError"))
