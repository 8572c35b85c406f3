// Opening hours as Google's own Node client returns them. The messages are encoded and decoded here, with no request.
import { outcome } from "#major"
import { protos } from "@googlemaps/places"
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"

const Hours = protos.google.maps.places.v1.Place.OpeningHours

/** The options with which google-gax turns a message into an object. */
const AS_THE_CLIENT = { longs: String, enums: String, defaults: true, oneofs: true }

const received = (hours) => {
  const message = Hours.decode(Hours.encode(Hours.fromObject(hours)).finish())
  return [message, message.toJSON(), Hours.toObject(message, AS_THE_CLIENT)]
}

it.each(["24/7", "Mo-Fr 09:00-17:30", "Su 00:00-12:00", "Sa 18:00-03:00"])(
  "takes %s in each of the client's forms",
  (text) => {
    const periods = outcome(OpeningHours.toGooglePlaces(OpeningHours.parseUnsafe(text, { zone: "UTC" })))
    const forms = received({ periods })
    expect(forms[2].periods[0].open).toHaveProperty("_day", "day")
    for (const form of forms)
      expect(OpeningHours.format(outcome(OpeningHours.fromGooglePlaces(form.periods, { zone: "UTC" })))).toBe(text)
  }
)
