{{ earned('operating') }}
