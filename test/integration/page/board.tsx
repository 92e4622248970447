// A board whose columns are live queries, each with the sum of its cards' points.

import { IndexedSet, liveQuery, type LiveQuery } from "keyed-collections";
import { Profiler, useMemo, useSyncExternalStore, type ProfilerOnRenderCallback } from "react";

const COLUMNS = ["todo", "doing", "done"] as const;
type Column = (typeof COLUMNS)[number];
type Card = { id: number; title: string; column: Column; points: number };

export const cards = new IndexedSet<Card, "id">({ primaryKey: "id" })
  .index("column")
  .index("points", { sorted: true })
  .index("title", { sorted: true });

export async function refresh(fetchCards: () => Promise<Card[]>) {
  cards.replaceAll(await fetchCards());
}

function moveOn(id: number) {
  cards.update(id, ({ column }) => ({ column: COLUMNS[COLUMNS.indexOf(column) + 1] ?? column }));
}

function useLive<T>({ subscribe, get }: LiveQuery<T>): T {
  return useSyncExternalStore(subscribe, get, get);
}

function Cards({ column }: { column: Column }) {
  const [inColumn, points] = useMemo(() => {
    const rows = cards.live(
      { column: { eq: column } },
      { orderBy: [{ name: "points", descending: true }, "title"] },
    );
    return [
      rows,
      liveQuery(rows, () => rows.get().reduce((sum, card) => sum + card.points, 0)),
    ] as const;
  }, [column]);
  return (
    <section>
      <h2>{column} </h2>
      {useLive(inColumn).map(({ id, title }) => (
        <button key={id} onClick={() => moveOn(id)}>
          {title}{" "}
        </button>
      ))}
      <p>{useLive(points)}</p>
    </section>
  );
}

export function Board({ onRender }: { onRender: ProfilerOnRenderCallback }) {
  return COLUMNS.map((column) => (
    <Profiler key={column} id={column} onRender={onRender}>
      <Cards column={column} />
    </Profiler>
  ));
}
