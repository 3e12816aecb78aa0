import { uidOf } from "../../../src/model/ids.ts";
import { readSources } from "../../support/api.ts";

export const LIBRARY = `namespace Tower;
  public class Bell {
    public Bell() { }
    public Bell(int weight) { }
    public Rope Rope { get; set; }
    public Bell Ring(int times) => this;
    public Bell Ring(string tune) => this;
    public Bell With(Action<Rope> change) => this;
    public static Bell Cast() => new();
    protected void Crack() { }
  }
  public class Rope { public int Length { get; set; } }
  public partial class Clock { }
  public class Gong : Missing { }
  public static class Ringing { public static Bell Muffle(this Bell bell) => bell; }`;

export async function bodiesOf(sources) {
  const { api, folder } = await readSources(sources);
  return { api, folder, bodies: await api.bodies() };
}

export async function fragment(text, namespaces = ["System", "Tower"], sources = LIBRARY) {
  return (await bodiesOf(sources)).bodies.bindFragment(text, namespaces);
}

/** Each use as its uid, with a star for a group. */
export function meanings({ uses }) {
  return uses.map(({ symbol, overloads }) => (overloads ? `${uidOf(symbol).replace(/\(.*/, "")}*` : uidOf(symbol)));
}
