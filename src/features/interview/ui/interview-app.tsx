import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { LoadFailure } from "../../../components/load-failure.tsx";
import { useLoaded } from "../../../components/use-loaded.ts";
import { useObservable } from "../../../components/use-observable.ts";
import "../../../components/draft/workbench.css";
import { Debrief } from "./debrief.tsx";
import { fetchQuestions } from "./fetch-questions.ts";
import type { PageProps } from "./mock-props.ts";
import { Overview } from "./overview.tsx";
import { RunningMock } from "./running-mock.tsx";

/** Shows the mock that is running, or else the debrief that the address names, or the overview. */
export function InterviewApp(props: PageProps): JSX.Element {
  const { mocks, saving } = useObservable(props.book);
  const questions = useLoaded(fetchQuestions);
  const [hash, setHash] = useState(location.hash);
  const { running } = props.book;
  const mock = running ?? mocks.find(({ id }) => hash === `#mock-${id}`);

  useEffect(() => {
    const follow = (): void => {
      setHash(location.hash);
      scrollTo(0, 0);
      document.querySelector("main")?.focus({ preventScroll: true });
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  // The address names the running mock, so that its end, or a reload after it, opens the debrief.
  useLayoutEffect(() => {
    if (!running) return;
    history.replaceState(null, "", `#mock-${running.id}`);
    setHash(location.hash);
  }, [running?.id, hash]);

  const View = running ? RunningMock : Debrief;
  return (
    <>
      {!saving && (
        <p class="hw-notice hw-warning interview-notice" role="alert">
          This browser's storage is blocked or full. You can still take a mock interview, but it and
          its debrief last only while this page stays open.
        </p>
      )}
      {!mock && hash.startsWith("#mock-") && (
        <p class="hw-notice hw-problem interview-notice" role="alert">
          This browser has no mock interview at this address that this version of the site can open.
        </p>
      )}
      {questions.status === "failed" && <LoadFailure what="The questions" {...questions} />}
      {!mock && (
        <Overview
          {...props}
          questions={questions.status === "ready" ? questions.value : undefined}
        />
      )}
      {mock && questions.status === "loading" && <p role="status">Loading the questions…</p>}
      {mock && questions.status === "ready" && (
        <View key={mock.id} {...props} mock={mock} questions={questions.value} />
      )}
    </>
  );
}
