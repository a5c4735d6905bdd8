// Every page works without this script. It follows a run's progress, and lets a form be sent only once.

for (const form of document.forms) {
  form.addEventListener("submit", event => {
    if (form.ariaBusy) event.preventDefault();
    form.ariaBusy = "true";
  });
}

// The Back button may restore a page as it was left.
addEventListener("pageshow", () => {
  for (const form of document.forms) form.ariaBusy = null;
});

// Null while the service is away. A redirect to sign in gives an empty page, which makes the caller reload.
async function currentPage() {
  try {
    const response = await fetch(location.href, { redirect: "manual" });
    return response.status < 500 ? new DOMParser().parseFromString(await response.text(), "text/html") : null;
  } catch {
    return null;
  }
}

// Only the status line and the bar change while the run goes on, so that focus stays put and screen readers hear each step.
async function follow(status) {
  const page = await currentPage();
  const next = page?.getElementById("progress");
  if (page && !next) {
    location.reload();
    return;
  }

  const text = next?.textContent ?? "The service does not answer. Trying again.";
  if (status.textContent !== text) status.textContent = text;
  if (page) document.querySelector("progress").value = page.querySelector("progress").value;
  setTimeout(follow, page ? 500 : 3000, status);
}

const progress = document.getElementById("progress");
const pdf = document.getElementById("pdf");
if (progress) {
  setTimeout(follow, 300, progress);
} else if (pdf && location.hash === "#open") {
  // After the page has loaded, so that Back returns to it.
  history.replaceState(null, "", location.pathname);
  addEventListener("load", () => setTimeout(() => location.assign(pdf.href)));
}
