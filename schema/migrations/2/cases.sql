CREATE INDEX further_reports_by_case ON further_reports (case_id);
