/** A job shop of 20 jobs on 20 machines: a first plan is easy to find, and a proof takes hours. */
export function hardLine(): string {
  let seed = 1;
  const random = (limit: number) => (seed = (seed * 16807) % 2147483647) % limit;
  const numbers = Array.from({ length: 20 }, (_, index) => String(index));
  const jobs = numbers.flatMap((job) => {
    const machines = [...numbers];
    const names = numbers.map((step) => `j${job}_${step}`);
    const tasks = names.map(
      (name) => `task ${name} takes M${machines.splice(random(machines.length), 1).join()} ${String(1 + random(99))}`,
    );
    return [...tasks, `order ${names.join(" -> ")}`];
  });
  return [...numbers.map((machine) => `agent M${machine} count 1`), "workplace Shop {", ...jobs, "}", ""].join("\n");
}
