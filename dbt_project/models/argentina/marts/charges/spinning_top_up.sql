{{ earned('top_up') }}
