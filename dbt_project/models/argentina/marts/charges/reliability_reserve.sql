{{ earned('reliability') }}
