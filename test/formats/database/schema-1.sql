-- pg_dump --inserts of a database at schema version 1, without its session settings.
CREATE TABLE public.oathglass_migrations (
    version integer NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.oathglass_responses (
    id uuid NOT NULL,
    user_id text NOT NULL,
    config_name text NOT NULL,
    config_version text NOT NULL,
    answers jsonb NOT NULL,
    status text DEFAULT 'draft'::text NOT NULL,
    result jsonb,
    revision integer DEFAULT 1 NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    completed_at timestamp(3) with time zone,
    CONSTRAINT oathglass_responses_status_check CHECK ((status = ANY (ARRAY['draft'::text, 'complete'::text])))
);
CREATE TABLE public.oathglass_secrets (
    name text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.oathglass_versions (
    config_name text NOT NULL,
    config_version text NOT NULL,
    form json NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
INSERT INTO public.oathglass_migrations VALUES (1, '2026-12-20 06:48:01.106113+00');
INSERT INTO public.oathglass_responses VALUES ('6c5fad3b-1ded-8d8a-851e-aec33e4a9a78', 'ada', 'intake', '1', '{"hurt": true, "name": "Ada", "road": 1, "wounds": 2}', 'complete', '{"id": "bold", "via": "rule", "scores": {"nerve": 2}}', 2, '2026-12-20 06:48:02.181+00', '2026-12-20 06:48:02.331+00', '2026-12-20 06:48:02.331+00');
INSERT INTO public.oathglass_responses VALUES ('0b4c46ac-5a1b-8535-87ae-a011dc404bf2', 'ada', 'intake', '1', '{"road": 1}', 'draft', NULL, 1, '2026-12-20 06:48:02.373+00', '2026-12-20 06:48:02.373+00', NULL);
INSERT INTO public.oathglass_secrets VALUES ('tokens', '0000000000000000000000000000000000000000000000000000000000000000');
INSERT INTO public.oathglass_versions VALUES ('intake', '1', '{"format":1,"name":"intake","version":"1","locale":"en","words":{"nav.cards":"Types","landing.eyebrow":"A personality quiz","landing.begin":"Start","landing.again":"Take it again","landing.cards":"Meet all {count} types","result.eyebrow":"Your type","result.why":"Why this type","result.via.nearest":"No type fitted you in every respect, and {title} came nearest.","result.via.fallback":"No other type claimed you, and {title} is for those who fit no mould.","profile.lore":"Profile","profile.portrait":"In daily life","profile.risk":"Watch out for","card.place":"One of {count} types","card.typicalNote":"These are typical stats for this type, not yours.","card.play":"Find your type","cards.title":"The types","cards.search":"Search the types","cards.count":"{count} {count|type|types}","dimensions.intro":"Every answer moves you along these lines. Where you end up decides your type.","dimensions.leaning":"Types that lean {pole}","debug.conditions":"Every type’s conditions","missing.title":"Page not found","missing.page":"There is nothing at this address.","missing.card":"There is no type called “{id}”.","poster.invite":"Which type are you?","shared.eyebrow":"Their type","shared.damaged":"Part of it was lost or changed on the way, and we will not guess. Ask for it again, or find your own type."},"matching":"rules","dimensions":[{"id":"nerve","label":"Nerve","left":"Shy","right":"Bold"}],"questions":[{"id":"name","prompt":"Name?","required":true,"type":"text","maxLength":40,"fingerprint":"4YUEnAU60H"},{"id":"road","prompt":"Road?","required":true,"type":"choice","options":[{"id":"low","text":"Low road","weights":{"nerve":0}},{"id":"high","text":"Pass","weights":{"nerve":2}}],"fingerprint":"qkllNPXbMm"},{"id":"hurt","prompt":"Hurt?","showIf":{"type":"equals","question":"road","value":1},"required":false,"type":"boolean","weights":{},"fingerprint":"oUuSkY-f5O"},{"id":"wounds","prompt":"Wounds?","showIf":{"type":"equals","question":"hurt","value":true},"required":true,"type":"number","min":-5,"max":9,"integer":true,"fingerprint":"ZtWvx3hQ9P"},{"id":"kit","prompt":"=Kit?","required":false,"type":"multi","options":[{"id":"rope","text":"Rope","weights":{"nerve":0}},{"id":"salt","text":"@Salt","weights":{"nerve":0}},{"id":"lamp","text":"Lamp","weights":{"nerve":0}}],"max":2,"fingerprint":"EtEHBY85KZ"},{"id":"day","prompt":"Day?","required":false,"type":"date","min":"2000-01-01","fingerprint":"RgIgMj3zJt"},{"id":"mood","prompt":"Glad?","required":false,"type":"likert","weights":{"nerve":0.25},"fingerprint":"yJRmvnLtKG"}],"results":[{"id":"bold","title":"The Bold","priority":0,"conditions":[{"type":"min","dim":"nerve","value":1}]},{"id":"shy","title":"The Shy","priority":0,"conditions":[],"isFallback":true}]}', '2026-12-20 06:48:02.0431+00');
ALTER TABLE ONLY public.oathglass_migrations
    ADD CONSTRAINT oathglass_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.oathglass_responses
    ADD CONSTRAINT oathglass_responses_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.oathglass_secrets
    ADD CONSTRAINT oathglass_secrets_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.oathglass_versions
    ADD CONSTRAINT oathglass_versions_pkey PRIMARY KEY (config_name, config_version);
CREATE INDEX oathglass_responses_of_quiz ON public.oathglass_responses USING btree (config_name, created_at, id);
CREATE INDEX oathglass_responses_of_user ON public.oathglass_responses USING btree (user_id, created_at, id);
