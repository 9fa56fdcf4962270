ALTER TABLE pages ADD COLUMN channel TEXT NOT NULL DEFAULT 'MAIL';
UPDATE pages SET channel = 'WEBHOOK' WHERE webhook_id IS NOT NULL;
ALTER TABLE pages ADD COLUMN priority INTEGER NOT NULL DEFAULT 1;
CREATE INDEX pages_by_priority ON pages (status, priority, next_attempt_at);
