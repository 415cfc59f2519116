{{ earned('medium_term') }}
