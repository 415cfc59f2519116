{{ earned('regulating') }}
