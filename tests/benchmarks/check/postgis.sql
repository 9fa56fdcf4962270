-- The distance from each point to each State within reach, on the built-in map's land.
SET client_min_messages = warning;
SET max_parallel_workers_per_gather = 0;
SET jit = off;
SET work_mem = '256MB';
CREATE EXTENSION postgis;

CREATE TABLE land (holder text, shape geometry);
CREATE TABLE points (id int, region text, place geography);
CREATE TABLE ours (id int, holder text, km float8);
\copy land FROM land.tsv
\copy points FROM points.tsv
\copy ours FROM ours.tsv

CREATE TABLE pieces AS
SELECT holder, piece::geography AS shape
FROM land, ST_Subdivide(ST_CollectionExtract(ST_MakeValid(shape), 3), 64) AS piece;
CREATE INDEX ON pieces USING gist (shape);
VACUUM ANALYZE;

CREATE FUNCTION distances(wanted text, reach_km int) RETURNS TABLE (id int, holder text, km float8)
LANGUAGE sql STABLE AS $$
    SELECT id, holder, min(ST_Distance(place, shape)) / 1000
    FROM points JOIN pieces ON ST_DWithin(place, shape, reach_km * 1000)
    WHERE region = wanted
    GROUP BY id, holder
$$;

CREATE FUNCTION rate(wanted text, reach_km int) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    total int := (SELECT count(*) FROM points WHERE region = wanted);
    started timestamptz := clock_timestamp();
BEGIN
    PERFORM sum(km) FROM distances(wanted, reach_km);
    RETURN format('PostGIS %s, ships %s, States within %s km: %s positions a second',
        postgis_lib_version(), wanted, reach_km,
        round(total / extract(epoch FROM clock_timestamp() - started)));
END
$$;

-- This also warms the caches. The cuts between pieces become great circles, which now and then
-- bulge out to sea.
SELECT format('%s of %s distances agree with PostGIS within 10 m',
    count(*) FILTER (WHERE abs(ours.km - theirs.km) < 0.01), count(*))
FROM (SELECT ours.* FROM ours JOIN points USING (id) WHERE region = 'near coasts') AS ours
FULL JOIN distances('near coasts', 150) AS theirs USING (id, holder);

SELECT rate(region, reach_km)
FROM unnest(ARRAY['near coasts', 'anywhere at sea']) AS region, unnest(ARRAY[150, 70]) AS reach_km;
