-- Run once, when the compose file's PostgreSQL first starts. The worker owns its database and is no superuser.
\getenv password EPIREPORTS_STORE_PASSWORD
CREATE ROLE epireports LOGIN PASSWORD :'password';
CREATE DATABASE epireports OWNER epireports;
