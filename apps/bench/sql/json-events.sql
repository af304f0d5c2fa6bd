SELECT repo.name AS repository, count(*) AS pushes
FROM events
WHERE type = 'PushEvent'
GROUP BY repo.name
ORDER BY pushes DESC, repository
LIMIT 10
