SELECT city, min(temperature), avg(temperature), max(temperature)
FROM measurements
GROUP BY city
ORDER BY city
