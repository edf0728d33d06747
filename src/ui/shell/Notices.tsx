import { CircleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismiss, useNotices } from '../../state/notices';
import type { Notice } from '../../state/notices';
import { IconButton } from '../kit/Button';

function NoticeBox({ notice }: { notice: Notice }): ReactNode {
  const isError = notice.tone === 'error';
  return (
    <div className={`notice ${notice.tone}`} role={isError ? 'alert' : undefined}>
      {isError && <CircleAlert className="hot" />}
      <p>{notice.text}</p>
      <IconButton
        label="Dismiss"
        variant="quiet"
        small
        icon={<X />}
        onClick={() => dismiss((other) => other === notice)}
      />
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
