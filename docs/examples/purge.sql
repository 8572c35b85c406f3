-- Deletes the links of the job $1 that were due more than $2 ago, such as '30 days', and their replies.
-- It keeps the last link, from which the job resumes, and those that a binary search for it passes: for 13, these are
-- 12, 8 and 0. Link 0 also stops a restart from beginning a second chain.
with links as (
  select id, processed, deliver_at, (payload::jsonb ->> 'number')::bigint as number
  from cluster_messages
  where entity_type = $1 and tag = 'link'
),
kept as (
  select ((select max(number) from links) >> bits) << bits as number from generate_series(0, 41) as bits
),
purged as (
  delete from cluster_messages
  where id in (
    select id from links
    where processed
      and to_timestamp(deliver_at / 1000.0) < now() - $2::interval
      and number not in (select number from kept)
  )
  returning id
)
delete from cluster_replies where request_id in (select id from purged)
