{{ charged('services') }}
