// Checks a sweep as it is typed, marks the line of any error, and launches it.
import { post } from "./page.js";

const typingPause = 400;

const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

function describe(plan) {
  const size = `Ready: ${count(plan.planned_tournaments, "tournament")}, ${count(plan.planned_games, "game")}.`;
  return plan.reused_games > 0 ? `${size} It can reuse ${count(plan.reused_games, "game")} from other sweeps.` : size;
}

/** Honours a UTF-16 byte-order mark, and takes what is not UTF-8 for Windows-1252, as the program does. */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function startEditor(form) {
  const { yaml, files } = form.elements;
  const lines = form.querySelector("#lines");
  const verdict = form.querySelector("#verdict");
  const ownFile = form.querySelector("[for=yaml]").textContent;
  let timer;
  let newest = 0;

  function number(wrong) {
    const rows = yaml.value.split("\n").map((_, index) => {
      const row = document.createElement("div");
      row.textContent = index + 1;
      row.className = index + 1 === wrong ? "wrong" : "";
      return row;
    });
    lines.replaceChildren(...rows);
    lines.scrollTop = yaml.scrollTop;
  }

  async function send(address) {
    clearTimeout(timer);
    const request = ++newest;
    const attached = await Promise.all([...files.files].map(async (file) => [file.name, await textOf(file)]));
    const fields = [...new FormData(form)].filter(([name, value]) => name === "yaml" || value !== "");
    const answer = await post(address, { ...Object.fromEntries(fields), files: Object.fromEntries(attached) });
    answer.isOwnLine = answer.file === ownFile && answer.line > 0;
    if (request === newest) {
      tell(answer);
    }

    return answer;
  }

  function tell(answer) {
    const place = answer.isOwnLine ? `Line ${answer.line}` : answer.file && `${answer.file}, line ${answer.line ?? 1}`;
    number(answer.isOwnLine ? answer.line : null);
    yaml.ariaInvalid = answer.status === 400;
    verdict.className = answer.ok ? "" : "bad";
    verdict.textContent = answer.ok ? describe(answer) : [place, answer.detail].filter(Boolean).join(": ");
  }

  function goTo({ line, column }) {
    const start = yaml.value.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, (column ?? 1) - 1);
    yaml.focus();
    yaml.setSelectionRange(start, start);
    yaml.scrollTop = (lines.querySelector(".wrong")?.offsetTop ?? 0) - yaml.clientHeight / 2;
  }

  form.addEventListener("input", () => {
    number(null);
    clearTimeout(timer);
    timer = setTimeout(() => send("/api/plans"), typingPause);
  });

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const answer = await send("/api/sweeps");
    if (answer.ok) {
      location.assign(answer.location.replace(/^\/api/, ""));
    } else if (answer.isOwnLine) {
      goTo(answer);
    }
  });

  yaml.addEventListener("scroll", () => (lines.scrollTop = yaml.scrollTop));
  yaml.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      form.requestSubmit();
    }
  });

  number(null);
  send("/api/plans");
}
