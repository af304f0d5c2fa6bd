// An executor only rebuilds functions, so the larger half that captures them is a bundle of its own.
import shared from "../../rolldown.config.mjs";

export default {
  ...shared,
  input: { ...shared.input, sender: "src/sender.ts" },
  external: (id) => id === "./sender.js" || shared.external(id),
  output: { ...shared.output, codeSplitting: { groups: [{ name: "receiver", minShareCount: 2 }] } },
};
