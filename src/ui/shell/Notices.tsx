import { CircleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismiss, useNotices } from '../../state/notices';
import type { Notice } from '../../state/notices';
import { Button, IconButton } from '../kit/Button';

function NoticeBox({ notice }: { notice: Notice }): ReactNode {
  const isError = notice.tone === 'error';
  const close = (): void => dismiss((other) => other === notice);
  return (
    <div className={`notice ${notice.tone}`} role={isError ? 'alert' : undefined}>
      {isError && <CircleAlert className="hot" />}
      <p>{notice.text}</p>
      {notice.action && (
        <Button
          small
          onClick={() => {
            close();
            notice.action?.run();
          }}
        >
          {notice.action.label}
        </Button>
      )}
      <IconButton label="Dismiss" variant="quiet" small icon={<X />} onClick={close} />
    </div>
  );
}

export function Notices(): ReactNode {
  const notices = useNotices((store) => store.notices);
  const boxes = (tone: Notice['tone']): ReactNode =>
    notices.filter((notice) => notice.tone === tone).map((notice) => <NoticeBox key={notice.text} notice={notice} />);
  return (
    <div className="notices">
      {boxes('error')}
      <div aria-live="polite">{boxes('info')}</div>
    </div>
  );
}
